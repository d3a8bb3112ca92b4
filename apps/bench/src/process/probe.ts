// Loaded into every server before its own code, to answer the harness over the IPC channel.
import type { Profiler } from 'node:inspector';
import type { Session } from 'node:inspector/promises';

const SAMPLE_MS = 50;
const PROFILE_INTERVAL_US = 250;

let peak = 0;
let session: Session;

function sample(): void {
  peak = Math.max(peak, process.memoryUsage.rss());
}

const answers = {
  /** The most resident bytes since the last time that this was asked. */
  async peakMemory(): Promise<number> {
    sample();
    const bytes = peak;
    peak = 0;
    return bytes;
  },
  async startProfile(): Promise<null> {
    session = new (await import('node:inspector/promises')).Session();
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.setSamplingInterval', { interval: PROFILE_INTERVAL_US });
    await session.post('Profiler.start');
    return null;
  },
  async stopProfile(): Promise<Profiler.Profile> {
    return (await session.post('Profiler.stop')).profile;
  },
};

export type Probe = typeof answers;

setInterval(sample, SAMPLE_MS).unref();
process.on('message', (question: keyof Probe) => {
  void answers[question]().then((answer) => process.send?.({ answer }));
});
// Even a harness that was killed leaves no server behind.
process.on('disconnect', () => process.exit(1));
process.channel?.unref();
