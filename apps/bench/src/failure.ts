/** Ends a run with a message that says all there is to know, so no stack is printed. */
export class Failure extends Error {}
