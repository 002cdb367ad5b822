export class PostLiked {
  constructor(
    readonly postId: number,
    readonly userId: number,
  ) {}
}

export class PostUnliked {
  constructor(
    readonly postId: number,
    readonly userId: number,
  ) {}
}
