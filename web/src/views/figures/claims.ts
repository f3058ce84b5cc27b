// A figure's numbers beside the paper's. The page and docs/reproduction.md use the same wording.
import type { Claim, Verdict } from '../../../wasm/sscn.js';
import { inUnit, significant } from '../../ui/format.js';

export const VERDICTS: Record<Verdict, string> = { agrees: '✓ Agrees', near: '≈ Just outside', differs: '✗ Differs' };

/** The paper's value with the digits that it gives. */
export const paperText = ({ paper, unit }: Claim) =>
  paper === null ? '' : unit === 'share' ? `${significant(100 * paper)}%` : significant(paper);

export const bandText = ({ band, unit }: Claim) =>
  band ? `${inUnit(band.low, unit)} to ${inUnit(band.high, unit)}` : '';

export const ourText = ({ ours, unit }: Claim) => inUnit(ours, unit);
