-- For wrk: sends a file's requests in turn, and counts the responses that are not a success.
-- Each line of the file holds a method, a path and a body, with tabs between.
local requests, turn, threads = {}, 0, {}

-- Global, so that done() can read them from each thread.
failures, example = 0, ""

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  for line in io.lines(args[1]) do
    local method, path, body = line:match("^(.-)\t(.-)\t(.*)$")
    table.insert(requests, wrk.format(method, path, nil, body ~= "" and body or nil))
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function response(status, _, body)
  if status ~= 200 or body:find('"errors"', 1, true) then
    failures = failures + 1
    example = status .. " " .. body:sub(1, 1000)
  end
end

function done(summary, latency)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do
    failed = failed + thread:get("failures")
    print(thread:get("example"))
  end
  print(string.format(
    '{"requests":%.0f,"failed":%.0f,"microseconds":%.0f,"p99":%.0f}',
    summary.requests, failed, summary.duration, latency:percentile(99)
  ))
end
