/** Trainers who like a post at the same moment share one event. */
export class PostLiked {
  constructor(
    readonly postId: number,
    readonly userIds: number[],
  ) {}
}

export class PostUnliked {
  constructor(
    readonly postId: number,
    readonly userIds: number[],
  ) {}
}
