export const initialLists = {
  todo: [
    { id: 1, title: 'Write the docs' },
    { id: 2, title: 'Draw the icons' },
    { id: 3, title: 'Fix the build' },
  ],
  doing: [
    { id: 4, title: 'Plan the launch' },
    { id: 5, title: 'Answer the mail' },
  ],
  done: [{ id: 6, title: 'Pick a name' }],
};
