//! The keys and scripts for Redis.

/// A Redis key is this, the namespace, a colon and the event's key.
pub const REDIS_PREFIX: &str = "cashfree-webhooks:1:";

/// Lua by operation. `KEYS[1]` is the key, `ARGV[1]` the token, and `ARGV[2]` milliseconds.
pub const REDIS: [(&str, &str); 3] = [
    (
        "claim",
        "local held = redis.call('GET', KEYS[1])
         local mine = 'claimed:' .. ARGV[1]
         if held == 'done' then return 'done' end
         if held and held ~= mine then return 'busy' end
         redis.call('SET', KEYS[1], mine, 'PX', ARGV[2])
         return 'claimed'",
    ),
    ("complete", "redis.call('SET', KEYS[1], 'done', 'PX', ARGV[2])"),
    (
        "release",
        "if redis.call('GET', KEYS[1]) == 'claimed:' .. ARGV[1] then
           redis.call('DEL', KEYS[1])
         end",
    ),
];
