/** The recordings under public/recordings, which scripts/record-examples.ts makes. */
export const EXAMPLES = {
  short: { title: 'A short game', about: 'Four bots share a summer in two rounds.' },
  permutation: {
    title: 'The permutation',
    about: 'The paper’s key trick: parts change hands so that the cutter stops caring.',
  },
  domination: {
    title: 'Post double domination',
    about: 'A long game that ends the way the paper’s proof does.',
  },
  three: { title: 'Three agents', about: 'The paper’s warm-up, with its swap.' },
};
