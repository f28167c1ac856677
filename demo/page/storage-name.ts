// src/ui/storage-name.ts. Sites in different folders of one host share its storage, and Reset must
// never clear the records of a real deployment there.
import { sitePath } from '#ui/site-path.ts';

export const STORAGE_NAME = `conviction-demo:${sitePath('')}`;
