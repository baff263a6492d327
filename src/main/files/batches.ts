const BATCH_LENGTH = 64 * 1024

/** Joins many short texts into few long ones, which a stream or a compressor takes much faster. */
export function* inBatches(texts: Iterable<string>): Iterable<string> {
  let batch = ''
  for (const text of texts) {
    batch += text
    if (batch.length < BATCH_LENGTH) continue
    yield batch
    batch = ''
  }
  if (batch) yield batch
}
