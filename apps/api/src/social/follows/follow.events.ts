export class TrainerFollowed {
  constructor(
    readonly userId: number,
    readonly followedId: number,
  ) {}
}

export class TrainerUnfollowed {
  constructor(
    readonly userId: number,
    readonly followedId: number,
  ) {}
}
