// The blog on json-api-nestjs. Usage: DATABASE_URL=postgres://… node nest.mjs <port>
// Decorators are called as functions, so that this runs with no compiler.
import 'reflect-metadata'
import { BadRequestException, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { TypeOrmModule } from '@nestjs/typeorm'
import { JsonApiModule } from 'json-api-nestjs'
import * as orm from 'typeorm'

class Articles {
  checkTitle() {
    if (this.title?.length > 100)
      throw new BadRequestException([{ path: ['data', 'attributes', 'title'], message: 'is too long' }])
  }
}
class People {}
class Comments {}
class Tags {}

/** Each member is its type, as the compiler would record it, and then its decorators. */
function entity(target, members) {
  const all = { id: [Number, orm.PrimaryGeneratedColumn()], ...members }
  for (const [name, [type, ...decorators]] of Object.entries(all)) {
    Reflect.defineMetadata('design:type', type, target.prototype, name)
    for (const decorate of decorators) decorate(target.prototype, name)
  }
  orm.Entity()(target)
  return target
}

const text = () => [String, orm.Column({ type: 'text', nullable: true })]
const toOne = (target, inverse) => [target, orm.ManyToOne(() => target, inverse, { onDelete: 'SET NULL' })]
const toMany = (target, inverse) => [Array, orm.OneToMany(() => target, inverse)]
const manyToMany = (target, inverse) => [
  Array,
  orm.ManyToMany(() => target, inverse, { onDelete: 'CASCADE' }),
]

const entities = [
  entity(Articles, {
    title: text(),
    section: text(),
    publishedAt: [Date, orm.Column({ type: 'timestamptz', nullable: true })],
    author: toOne(People, 'articles'),
    copyEditor: toOne(People),
    comments: toMany(Comments, 'article'),
    tags: [...manyToMany(Tags, 'articles'), orm.JoinTable()],
    checkTitle: [Function, orm.BeforeInsert(), orm.BeforeUpdate()],
  }),
  entity(People, { firstName: text(), articles: toMany(Articles, 'author') }),
  entity(Comments, { body: text(), article: toOne(Articles, 'comments'), author: toOne(People) }),
  entity(Tags, { name: text(), articles: manyToMany(Articles, 'tags') }),
]

class Blog {}
Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'postgres', url: process.env.DATABASE_URL, entities, synchronize: true }),
    JsonApiModule.forRoot({ entities, options: { operationUrl: 'operations' } }),
  ],
})(Blog)

const app = await NestFactory.create(Blog, { logger: ['error'] })
app.setGlobalPrefix('api')
await app.listen(Number(process.argv[2]), '127.0.0.1')
