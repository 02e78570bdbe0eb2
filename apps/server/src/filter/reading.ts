export type DateOrder = 'dmy' | 'mdy';
export type DecimalMark = '.' | ',';

/** What the command was told about its input. Whatever is undefined is worked out from the input itself. */
export interface Reading {
  /** The input's name in messages. */
  readonly source: string;
  readonly warn: (message: string) => void;
  readonly encoding?: string | undefined;
  readonly separator?: string | undefined;
  readonly headerLine?: number | undefined;
  readonly dateOrder?: DateOrder | undefined;
  readonly decimalMark?: DecimalMark | undefined;
}
