import { commitmentsSubject } from './commitments/subject.ts';
import { keysSubject } from './keys/subject.ts';
import { marketsSubject } from './markets/subject.ts';

export const subjects = [keysSubject, marketsSubject, commitmentsSubject];
