// Loaded into the Node that the launcher starts. A launcher that is killed outright can tell it nothing.
import { stopWithParent } from './launch.mjs';

const launcher = process.env.CONVICTION_LAUNCHER_PID;
// Threads and forks of this process load this file too, and have another parent.
delete process.env.CONVICTION_LAUNCHER_PID;
if (launcher) stopWithParent(Number(launcher));
