export { type Random, seededRandom } from '#sandbox/rough/random.ts';
