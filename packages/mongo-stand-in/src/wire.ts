// MongoDB's wire protocol: OP_MSG, and the OP_QUERY with which a driver opens a connection.
import { type Document, deserialize, serialize } from 'bson';

const OP_REPLY = 1;
const OP_QUERY = 2004;
const OP_MSG = 2013;
const HEADER_BYTES = 16;
const MORE_TO_COME = 2;
const BODY_SECTION = 0;

function documentAt(message: Buffer, offset: number): Document {
  const bytes = message.subarray(offset, offset + message.readInt32LE(offset));
  return deserialize(bytes, { promoteLongs: false, bsonRegExp: true });
}

const isLegacy = (message: Buffer): boolean => message.readInt32LE(12) === OP_QUERY;

/** A section that carries one of the command's arrays, as a name and then its documents. */
function sequenceAt(message: Buffer, start: number): Document {
  const nameEnd = message.indexOf(0, start + 4);
  const end = start + message.readInt32LE(start);
  const documents: Document[] = [];
  for (let offset = nameEnd + 1; offset < end; offset += message.readInt32LE(offset)) {
    documents.push(documentAt(message, offset));
  }
  return { [message.toString('utf8', start + 4, nameEnd)]: documents };
}

/** The command in a whole message. Its first key is its name. */
export function readCommand(message: Buffer): Document {
  const afterFlags = HEADER_BYTES + 4;
  if (isLegacy(message)) return documentAt(message, message.indexOf(0, afterFlags) + 9);
  if (message.readInt32LE(12) !== OP_MSG) throw new Error('This test server reads only OP_MSG and OP_QUERY');
  let command: Document = {};
  for (let offset = afterFlags; offset < message.length; offset += 1 + message.readUInt32LE(offset + 1)) {
    command =
      message[offset] === BODY_SECTION
        ? { ...documentAt(message, offset + 1), ...command }
        : { ...command, ...sequenceAt(message, offset + 1) };
  }
  return command;
}

export function expectsReply(message: Buffer): boolean {
  return isLegacy(message) || (message.readInt32LE(HEADER_BYTES) & MORE_TO_COME) === 0;
}

export function writeReply(message: Buffer, reply: Document): Buffer {
  const legacy = isLegacy(message);
  const head = Buffer.alloc(HEADER_BYTES + (legacy ? 20 : 5));
  const body = serialize(reply);
  head.writeInt32LE(head.length + body.length, 0);
  head.writeInt32LE(message.readInt32LE(4), 8);
  head.writeInt32LE(legacy ? OP_REPLY : OP_MSG, 12);
  if (legacy) head.writeInt32LE(1, HEADER_BYTES + 16);
  return Buffer.concat([head, body]);
}
