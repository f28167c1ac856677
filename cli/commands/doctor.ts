import { Command } from 'commander';
import { diagnose, type Patient } from '../doctor/doctor.ts';
import type { Finding, Status } from '../doctor/finding.ts';
import { rpcUrlOption, webUrl, wholeNumber } from '../options.ts';

function print(findings: Finding[]): void {
  const nameOf = ({ subject, check }: Finding): string => `${subject} ${check}`;
  const width = Math.max(...findings.map((finding) => nameOf(finding).length));
  for (const finding of findings) {
    const { status, detail, remedy } = finding;
    const label = (status === 'ok' || status === 'skip' ? status : status.toUpperCase()).padEnd(4);
    console.log(
      `${label}  ${nameOf(finding).padEnd(width)}  ${detail}${remedy ? ` → ${remedy}` : ''}`,
    );
  }
  const count = (status: Status): number =>
    findings.filter((each) => each.status === status).length;
  console.log(`\nPassed: ${count('ok')}. Warnings: ${count('warn')}. Failed: ${count('fail')}.`);
}

async function run({ json, ...patient }: Patient & { json?: boolean }): Promise<void> {
  const checks = await diagnose(patient);
  const ok = checks.every(({ status }) => status !== 'fail');
  if (json) console.log(JSON.stringify({ version: 1, ok, checks }, null, 2));
  else print(checks);
  if (!ok) process.exitCode = 1;
}

export function doctorCommand(): Command {
  return new Command('doctor')
    .description('Check a deployment: its servers, contracts, indexer and site. Sends nothing.')
    .option('--config <path or URL>', 'default: that of --site, or else site/config.json')
    .option('--site <url>', 'where the site is hosted, to check that too', webUrl)
    .addOption(rpcUrlOption('one more server to check, which only the commands use'))
    .option('--timeout-ms <number>', 'for each request', wholeNumber(60_000, 1), 5000)
    .option('--json', 'print the checks as JSON')
    .action(run);
}
