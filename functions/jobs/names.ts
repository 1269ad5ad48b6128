export const CONTAINER = 'jobs';
export const QUEUE = 'slabsheet-work';
/** Azure moves a message here once it has failed too often. */
export const poisonQueueOf = (queue: string): string => `${queue}-poison`;
