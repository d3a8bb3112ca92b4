/**
 * A message, which holds a commit a line, is sent `whole`, or as a `first` piece, `more` and a
 * `last`. `alive` is a heartbeat, `lost` says that commits were not sent, and `bye` that all were.
 */
export type FrameKind = 'whole' | 'first' | 'more' | 'last' | 'alive' | 'lost' | 'bye';

export interface Frame {
  readonly sender: string;
  /** Counts a sender's frames, so that a missing one shows. */
  readonly number: number;
  readonly kind: FrameKind;
  readonly text: string;
}

/** Room for what precedes a frame's text. */
const HEADER_SIZE = 64;
const HEADER = /^v1 (\w{16}) (\d{1,15}) (whole|first|more|last|alive|lost|bye) /;

export function printFrame({ sender, number, kind, text }: Frame): string {
  return `v1 ${sender} ${number} ${kind} ${text}`;
}

export function parseFrame(frame: string): Frame | undefined {
  const [header, sender = '', number, kind] = HEADER.exec(frame) ?? [];
  if (!header) return undefined;
  return {
    sender,
    number: Number(number),
    kind: kind as FrameKind,
    text: frame.slice(header.length),
  };
}

/** A message in pieces that each fit in a frame. */
export function piecesOf(message: string, frameSize: number): [FrameKind, string][] {
  const size = frameSize - HEADER_SIZE;
  const count = Math.ceil(message.length / size);
  if (count === 1) return [['whole', message]];
  return Array.from({ length: count }, (_, index) => [
    index === 0 ? 'first' : index === count - 1 ? 'last' : 'more',
    message.slice(index * size, (index + 1) * size),
  ]);
}
