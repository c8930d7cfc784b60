/** A link as release 0.1 wrote it. Every later release must open it, so it is never written again. */
export const VERSION_1_LINK =
  '?path=/story/tools-playground--playground#layout=1.eJyrVipJrShRslLS11d43tnxbM4aBcOYPA-rGt3oksNrS0pz8jUMjQw0Y3Wjk2J1a2LywpBkdCBCSjpKKZlFqcklmfl5SlZKRSU5SjpK5ZkpJRlKViYGBjpKGamZ6RklSlaGpga1ABTUJxo';
