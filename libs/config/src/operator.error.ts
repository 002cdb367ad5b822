/** A problem that whoever runs the command can mend. It is printed as its message alone, with no stack. */
export class OperatorError extends Error {}
