// Loaded into the measured process, and prints its usage as the last line. The system's own peak is
// of no use, since a child inherits its parent's.
let peakBytes = 0;
setInterval(() => (peakBytes = Math.max(peakBytes, process.memoryUsage.rss())), 20).unref();

process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify({ peakMb: peakBytes / 1e6, cpuSeconds: (user + system) / 1e6 }));
});
