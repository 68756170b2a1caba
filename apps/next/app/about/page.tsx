import { client } from '@/lib/server'

export default async function Page() {
  const { data: editor } = await client.get('people', '2')
  return <p>Field notes is edited by {editor?.name}.</p>
}
