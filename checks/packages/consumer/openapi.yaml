openapi: 3.0.3
info: { title: Library, version: '1' }
servers: [{ url: /api }]
paths:
  /books:
    get:
      responses:
        '200':
          description: A page of books
          content:
            application/vnd.api+json:
              schema:
                properties:
                  data: { type: array, items: { $ref: '#/components/schemas/Book' } }
components:
  schemas:
    Book:
      properties:
        type: { enum: [books] }
        id: { type: string }
        attributes:
          required: [published_at, cover]
          properties:
            published_at: { type: string, format: date-time }
            cover: { type: string, enum: [hard, soft] }
