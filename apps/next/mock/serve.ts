import { createBlog } from './blog'
import { listen } from './listen'

const { origin } = await listen(createBlog().handle, 4000)
console.log(`The API is at ${origin}/api`)
