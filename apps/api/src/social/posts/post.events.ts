export class PostCreated {
  constructor(
    readonly postId: number,
    readonly authorId: number,
    readonly body: string,
  ) {}
}

/** Its text was written again. */
export class PostEdited {
  constructor(
    readonly postId: number,
    readonly authorId: number,
    readonly body: string,
  ) {}
}
