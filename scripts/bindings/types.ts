// Turns the types in a contract's spec into TypeScript types and codecs.
import type { ScSpecEntry, ScSpecTypeDef, XdrString } from '@stellar/stellar-sdk/xdr';

export interface Rendered {
  type: string;
  codec: string;
}

const primitives: Partial<Record<ScSpecTypeDef['type'], [type: string, codec: string]>> = {
  scSpecTypeBool: ['boolean', 'bool'],
  scSpecTypeVoid: ['undefined', 'unit'],
  scSpecTypeU32: ['number', 'u32'],
  scSpecTypeU64: ['bigint', 'u64'],
  scSpecTypeI128: ['bigint', 'i128'],
  scSpecTypeBytes: ['Uint8Array', 'bytes'],
  scSpecTypeBytesN: ['Uint8Array', 'bytes'],
  scSpecTypeString: ['string', 'string'],
  scSpecTypeSymbol: ['string', 'symbol'],
  scSpecTypeAddress: ['string', 'address'],
  scSpecTypeMuxedAddress: ['string', 'address'],
};

export const NOTHING: Rendered = { type: 'undefined', codec: 'codec.unit' };

export function oneLine(doc: XdrString): string {
  return doc.toString().replaceAll(/\s+/g, ' ').trim();
}

function docComment(doc: XdrString): string {
  return doc.length > 0 ? `/** ${oneLine(doc).replaceAll('*/', '* /')} */\n` : '';
}

const list = (items: Rendered[], part: keyof Rendered): string =>
  items.map((item) => item[part]).join(', ');

/** Declares each named type once, on first use, so that a codec always follows those it uses. */
export class TypeRenderer {
  readonly declarations: string[] = [];
  readonly #declared = new Set<string>();
  readonly #entries: ScSpecEntry[];

  constructor(entries: ScSpecEntry[]) {
    this.#entries = entries;
  }

  render(def: ScSpecTypeDef): Rendered {
    const primitive = primitives[def.type];
    if (primitive) return { type: primitive[0], codec: `codec.${primitive[1]}` };
    switch (def.type) {
      case 'scSpecTypeResult':
        return this.render(def.result.okType);
      case 'scSpecTypeOption': {
        const inner = this.render(def.option.valueType);
        return { type: `${inner.type} | undefined`, codec: `codec.option(${inner.codec})` };
      }
      case 'scSpecTypeVec': {
        const item = this.render(def.vec.elementType);
        return { type: `(${item.type})[]`, codec: `codec.vec(${item.codec})` };
      }
      case 'scSpecTypeTuple': {
        const items = def.tuple.valueTypes.map((item) => this.render(item));
        if (items.length === 0) return NOTHING;
        return { type: `[${list(items, 'type')}]`, codec: `codec.tuple(${list(items, 'codec')})` };
      }
      case 'scSpecTypeUdt':
        return this.#named(def.udt.name.toString());
      default:
        throw new Error(`The bindings have no codec for ${def.type}. Add one to codec.ts.`);
    }
  }

  fieldCodecs(fields: { name: XdrString; type: ScSpecTypeDef }[]): string {
    const pairs = fields.map(({ name, type }) => `${name.toString()}: ${this.render(type).codec}`);
    return `{ ${pairs.join(', ')} }`;
  }

  #named(name: string): Rendered {
    const codec = `${name.charAt(0).toLowerCase()}${name.slice(1)}Codec`;
    if (!this.#declared.has(name)) {
      this.#declared.add(name);
      const entry = this.#entries.find((each) => each.value.name.toString() === name);
      if (!entry) throw new Error(`The spec uses ${name} but does not define it.`);
      const definition = this.#define(name, entry);
      this.declarations.push(
        `${docComment(entry.value.doc)}export ${definition.type}\n` +
          `const ${codec} = ${definition.codec};`,
      );
    }
    return { type: name, codec };
  }

  #define(name: string, entry: ScSpecEntry): Rendered {
    if (entry.type === 'scSpecEntryUdtStructV0') {
      const { fields } = entry.udtStructV0;
      const members = fields.map(
        (field) =>
          `${docComment(field.doc)}${field.name.toString()}: ${this.render(field.type).type};`,
      );
      return {
        type: `interface ${name} {\n${members.join('\n')}\n}`,
        codec: `codec.struct<${name}>(${this.fieldCodecs(fields)})`,
      };
    }
    if (entry.type === 'scSpecEntryUdtEnumV0') {
      const cases = entry.udtEnumV0.cases.map(
        (each) => `${each.value} /* ${each.name.toString()} */`,
      );
      return {
        type: `type ${name} = ${cases.join(' | ')};`,
        codec: `codec.u32 as codec.Codec<${name}>`,
      };
    }
    if (entry.type !== 'scSpecEntryUdtUnionV0') throw new Error(`${name} is not a data type.`);
    const cases = entry.udtUnionV0.cases.map((each) => ({
      tag: each.value.name.toString(),
      items:
        each.type === 'scSpecUdtUnionCaseTupleV0'
          ? each.tupleCase.type.map((item) => this.render(item))
          : [],
    }));
    if (cases.every(({ items }) => items.length === 0)) {
      const tags = cases.map(({ tag }) => `'${tag}'`);
      return {
        type: `type ${name} = ${tags.join(' | ')};`,
        codec: `codec.names<${name}>(${tags.join(', ')})`,
      };
    }
    const shapes = cases.map(({ tag, items }) =>
      items.length === 0
        ? `{ tag: '${tag}' }`
        : `{ tag: '${tag}'; values: [${list(items, 'type')}] }`,
    );
    const codecs = cases.map(({ tag, items }) => `${tag}: [${list(items, 'codec')}]`);
    return {
      type: `type ${name} = ${shapes.join(' | ')};`,
      codec: `codec.variants<${name}>({ ${codecs.join(', ')} })`,
    };
  }
}
