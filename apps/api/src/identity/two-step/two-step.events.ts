export class TwoStepSwitched {
  constructor(
    readonly userId: number,
    readonly isOn: boolean,
  ) {}
}
