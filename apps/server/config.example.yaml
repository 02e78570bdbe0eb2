# The defaults. docs/server.md describes each key.
server:
  host: 127.0.0.1
  port: 8080
  readTimeout: 30s
  writeTimeout: 30s
  shutdownTimeout: 10s
  trustedProxies: [] # such as 10.0.0.0/8

logging:
  level: info
  format: json
  output: stdout

metrics:
  enabled: false
  port: 9090
  path: /metrics

cors:
  enabled: false
  allowedOrigins: ["*"]
  allowedMethods: [GET, POST, DELETE]

schemas:
  loadFromFiles: false
  directory: ./schemas

limits:
  maxQueryLength: 10000
  maxParameterCount: 100
  maxParseDepth: 50
  maxSchemaFields: 1000
  maxFieldNameLength: 255
  maxSchemas: 100
  maxRequestBodySize: 1048576
  requestTimeout: 30s
  rateLimit:
    enabled: false
    requestsPerMinute: 100
    requestsPerHour: 0 # no limit
    burst: 10

cache:
  enabled: true
  maxSize: 10000
  ttl: 3600 # seconds

security:
  auth:
    enabled: false
    apiKeys: []

features:
  requestIdHeader: X-Request-ID

api:
  rsearchCompatible: false
