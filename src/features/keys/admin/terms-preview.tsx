import type { ReactNode } from 'react';
import type { Config, Curve } from '#client/generated/keys.ts';
import { PRICE_DECIMALS } from '#client/keys/limits.ts';
import { nextPrice, openingTerms, type Quote, quoteTrade } from '#client/keys/quote.ts';
import { type Column, Table } from '#ui/data/table.tsx';
import { Text } from '#ui/text/text.tsx';
import { KeyAmount } from '../parts/amounts.tsx';

const SAMPLE_TRADE = 100n * 10n ** BigInt(PRICE_DECIMALS);

interface Figure {
  label: string;
  under: (config: Config) => bigint;
}

function priceAt(curve: Curve, supply: number): Figure['under'] {
  return (config) => nextPrice({ terms: openingTerms(config, curve), supply });
}

function sampleQuote(config: Config): Quote | undefined {
  const terms = { ...openingTerms(config, 'Flat'), base_price: SAMPLE_TRADE };
  const protocolBps = config.fee_config?.protocol_bps ?? 0;
  return quoteTrade({ terms, supply: 0 }, { side: 'Buy', quantity: 1 }, protocolBps);
}

function figures(symbol: string): Figure[] {
  return [
    { label: 'First key', under: priceAt('Flat', 0) },
    { label: '100th key, linear', under: priceAt('Linear', 99) },
    { label: '100th key, quadratic', under: priceAt('Quadratic', 99) },
    {
      label: `Creator’s fee on 100 ${symbol}`,
      under: (config) => sampleQuote(config)?.creator_fee ?? 0n,
    },
    {
      label: `Protocol’s fee on 100 ${symbol}`,
      under: (config) => sampleQuote(config)?.protocol_fee ?? 0n,
    },
  ];
}

interface TermsPreviewProps {
  current: Config;
  /** With whatever has been typed. */
  draft: Config;
  symbol: string;
}

export function TermsPreview({ current, draft, symbol }: TermsPreviewProps): ReactNode {
  const columns: Column<Figure>[] = [
    { header: 'For a new creator', cell: ({ label }) => label },
    { header: 'Now', align: 'end', cell: ({ under }) => <KeyAmount value={under(current)} /> },
    {
      header: 'As typed',
      align: 'end',
      cell: ({ under }) =>
        under(draft) === under(current) ? (
          <Text as="span" tone="muted">
            Same
          </Text>
        ) : (
          <Text as="span" strong>
            <KeyAmount value={under(draft)} />
          </Text>
        ),
    },
  ];
  return (
    <Table
      label="Effect of the changes"
      columns={columns}
      rows={figures(symbol)}
      rowKey={({ label }) => label}
    />
  );
}
