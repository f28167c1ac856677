// Loaded into the measured process, and prints its usage at each SIGUSR2. The system's own peak is
// of no use, since a child inherits its parent's.
import { isMainThread } from 'node:worker_threads';

/** @param {NodeJS.CpuUsage} usage */
const milliseconds = ({ user, system }) => (user + system) / 1000;

if (isMainThread) {
  let [peakBytes, count] = [0, 0];
  setInterval(() => (peakBytes = Math.max(peakBytes, process.memoryUsage.rss())), 50).unref();
  process.on('SIGUSR2', () => {
    const [allMs, answeringMs] = [process.cpuUsage(), process.threadCpuUsage()].map(milliseconds);
    const clockMs = performance.now();
    const usage = JSON.stringify({ peakMb: peakBytes / 1e6, clockMs, allMs, answeringMs });
    console.log(`usage ${++count} ${usage}`);
  });
}
