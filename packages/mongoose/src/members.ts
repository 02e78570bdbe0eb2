// All that a Mongoose query can hold, and what becomes of it. An option that is in no list is the application's own,
// for its middleware to read, and goes with every read made for the query.

/** The query's options, whether Mongoose keeps them for itself or hands them to the driver. */
export const OPTIONS = {
  handled: {
    /** They also go with the reads of related documents. */
    shared: [
      'session',
      'readPreference',
      'readConcern',
      'maxTimeMS',
      'timeoutMS',
      'signal',
      'comment',
      'allowDiskUse',
      'collation',
      'let',
      'middleware',
      'useBigInt64',
      'promoteLongs',
      'promoteValues',
      'promoteBuffers',
      'bsonRegExp',
    ],
    /** `paginate` replaces them with the search's. `singleBatch` is dropped, as it could end a page early. */
    replaced: ['projection', 'sort', 'skip', 'limit', 'singleBatch'],
    /** They hold for the query's own collection and results. */
    own: ['hint', 'lean', 'populate', 'select', 'fields', 'slice', 'read', 'requireFilter'],
  },
  /** They stay on the query, and have no bearing on the documents that a search selects. */
  harmless: [
    // Casting and hydration.
    'defaults',
    'nearSphere',
    'sanitizeFilter',
    'sanitizeProjection',
    'schemaLevelProjections',
    'strict',
    'strictQuery',
    'translateAliases',
    // Writes.
    'arrayFilters',
    'cloneUpdate',
    'context',
    'includeResultMetadata',
    'j',
    'multi',
    'multipleCastError',
    'new',
    'noResponse',
    'overwrite',
    'overwriteDiscriminatorKey',
    'overwriteImmutable',
    'retryWrites',
    'returnDocument',
    'returnOriginal',
    'runValidators',
    'setDefaultsOnInsert',
    'timestamps',
    'updatePipeline',
    'upsert',
    'w',
    'willRetryWrite',
    'writeConcern',
    'wtimeout',
    // Cursors.
    '_asyncIterator',
    '_deferPopulate',
    'allowPartialResults',
    'awaitData',
    'batchSize',
    'maxAwaitTimeMS',
    'noCursorTimeout',
    'oplogReplay',
    'showRecordId',
    'timeout',
    'timeoutMode',
    'transformNull',
    // The connection. A read ignores the names of other databases.
    'authdb',
    'dbName',
    'enableUtf8Validation',
    'slaveOk',
  ],
  /** With what to write instead. `whereSearch` takes them all. */
  refused: {
    byPaginate: {
      explain: 'Use applySearch(request).explain().',
      tailable: 'Use whereSearch(search).tailable().cursor().',
      returnKey: 'Use applySearch, or select the paths of the index.',
      raw: 'Use applySearch.',
    },
    /** An aggregation has no such bounds, so a total or a computed sort would pass them. */
    byAggregation: {
      min: 'Write the bound as a condition, with $gte.',
      max: 'Write the bound as a condition, with $lt.',
    },
  },
} as const;

/** No operation is harmless: each applies a search, or refuses it. */
export const OPERATIONS = {
  handled: {
    /** They respect `skip` and `limit`. */
    paged: ['countDocuments', 'find', 'findOne'],
    /** They take the first document that matches, and cannot skip. */
    single: [
      'deleteOne',
      'findOneAndDelete',
      'findOneAndReplace',
      'findOneAndUpdate',
      'replaceOne',
      'updateOne',
    ],
    /** They take every document that matches, whatever the limit. */
    unlimited: ['deleteMany', 'distinct', 'updateMany'],
  },
  refused: { estimatedDocumentCount: 'Use countDocuments.' },
} as const;
