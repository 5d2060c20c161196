export const jobWords = {
  overLimit: 'This took more time or memory than the office allows, and was stopped. Nothing has changed.',
  stopping: 'The office is shutting down. Nothing has changed. Try again once it is back.',
};
