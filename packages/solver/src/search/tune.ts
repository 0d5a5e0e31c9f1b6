export const T = {
  hopeFade: 0.01, near: 0.2, nearBy: 2, roundChain: 8, teamChain: 5, aim: 0.1,
  mHosts: 15, mAlong: 3, mRoundChain: 40, mRounds: 1, mOpp: 30, mSides: 8, mTeams: 2,
  tidy: 0.5, tidyMust: 0.3, tidyWish: 0.3,
  mustT: 0.15, mustGrow: 0.2, mustFade: 0.995, mustShare: 0.7,
  wishHot: 1.5, wishCold: 0.15, wishMust: 2, grow: 0.1, fade: 0.997,
  fairHot: 0.7, fairCold: 0.25, fairMust: 3, flaw: 2, coldStart: 0.6, run: 300, log: 0, startKind: -1,
  ...JSON.parse(globalThis.process?.env?.TUNE ?? '{}'),
} as Record<string, number>;
