/** What the signed-in writer has yet to publish: its status, tag, title and summary. */
export const plans = [
  ['draft', 'repair', 'The kettle that outlived its maker', 'One screw, one washer and forty years of tea.'],
  ['draft', 'cities', 'Every bench on the number 9 route', 'A survey of where a city lets you sit down.'],
  ['draft', 'food', 'Marmalade in a borrowed pan', 'January’s oranges, and a neighbour’s advice.'],
  [
    'draft',
    'words',
    'Notes in the margins of library books',
    'Strangers have been arguing in pencil for years.',
  ],
  ['idea', 'gardens', 'What grows on a north-facing sill', 'Mint, mostly, but there are surprises.'],
  ['idea', 'music', 'A choir for people who cannot sing', 'Thirty voices hide a great deal.'],
  ['idea', 'science', 'Measuring rain with a jam jar', 'How close can it get to the weather station?'],
  ['idea', 'craft', 'Darning, in a colour that shows', 'A patch need not apologise.'],
  ['idea', 'outdoors', 'Walking a river from its source', 'It begins in a field, behind a gate.'],
  ['idea', 'software', 'The spreadsheet that runs the allotments', 'Nobody remembers who wrote column K.'],
  ['idea', 'food', 'Soup from the last day of the market', 'Arrive late, and take what is left.'],
  ['idea', 'repair', 'A week with the piano tuner', 'Eighty-eight small negotiations a day.'],
  ['idea', 'cities', 'Who winds the town hall clock', 'There are 114 steps, and she counts them.'],
  ['idea', 'words', 'Keeping a diary of one line', 'Five years fit on a shelf the width of a thumb.'],
  ['idea', 'outdoors', 'Swimming through to November', 'The trick is never to skip a week.'],
  ['idea', 'gardens', 'Seeds saved in old envelopes', 'Half of the labels say only “good”.'],
] as const
