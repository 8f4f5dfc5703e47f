-- Edits Python files in Neovim, and checks the highlights and diagnostics that it gets from the language
-- server. After each edit they must be those that a second server gives for the whole text, in bytes.
-- `.ci/editor` runs this, with the settings in `neovim.lua` and an empty Python file.

local SAMPLE = { "def größe(x):", "    '''One", "    😀 two'''", "    return f'😀{x}' + 1  # 😀 end" }
local PIECES = { "if", " ", "x", "é", "😀", "1", "+", ":", "\n", "\n  ", "#", "(", ")", "'", "'''", "f'", "{", "}" }

vim.o.showmode = false
local config = vim.lsp.config["python-lexer"]

---@param name string
---@param encoding string
---@param handlers table<string, function>?
---@return vim.lsp.Client
local function start(name, encoding, handlers)
  local capabilities = { general = { positionEncodings = { encoding } } }
  local settings = { name = name, cmd = config.cmd, capabilities = capabilities, handlers = handlers }
  local client = assert(vim.lsp.get_client_by_id(assert(vim.lsp.start(settings, { attach = false }))))
  assert(vim.wait(20000, function() return client.initialized end, 5), "the server did not start")
  assert(client.offset_encoding == encoding, "the server chose " .. client.offset_encoding)
  return client
end

local fresh_diagnostics ---@type lsp.Diagnostic[]?
local reference = start("reference", "utf-8", {
  ["textDocument/publishDiagnostics"] = function(_, params) fresh_diagnostics = params.diagnostics end,
})

---@return string[]
local function lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

--- The highlights and diagnostics of the buffer's text, from a server that has seen none of the edits.
---@return string[]
local function expected()
  local line_end = vim.bo.fileformat == "dos" and "\r\n" or "\n"
  local document = { uri = "file:///fresh.py", version = 0, text = table.concat(lines(), line_end) .. line_end }
  fresh_diagnostics = nil
  reference:notify("textDocument/didOpen", { textDocument = document })
  local answer = reference:request_sync("textDocument/semanticTokens/full", { textDocument = document }, 20000)
  local data, legend = assert(answer).result.data, reference.server_capabilities.semanticTokensProvider.legend
  local found, row, column = {}, 0, 0
  for index = 1, #data, 5 do
    row, column = row + data[index], data[index + 1] + (data[index] == 0 and column or 0)
    local style = legend.tokenTypes[data[index + 3] + 1]
    table.insert(found, ("%d:%d..%d %s"):format(row, column, column + data[index + 2], style))
  end
  for _, diagnostic in ipairs(assert(fresh_diagnostics)) do
    local from = diagnostic.range.start
    table.insert(found, ("%d:%d %s"):format(from.line, from.character, diagnostic.message))
  end
  return found
end

--- The same, as Neovim holds them.
---@return string[]
local function held()
  local found = {}
  for number, line in ipairs(lines()) do
    for column = 0, #line do
      for _, token in ipairs(vim.lsp.semantic_tokens.get_at_pos(0, number - 1, column) or {}) do
        if token.start_col == column then
          table.insert(found, ("%d:%d..%d %s"):format(token.line, column, token.end_col, token.type))
        end
      end
    end
  end
  for _, diagnostic in ipairs(vim.diagnostic.get(0)) do
    table.insert(found, ("%d:%d %s"):format(diagnostic.lnum, diagnostic.col, diagnostic.message))
  end
  return found
end

--- Waits until Neovim holds what it should, which must include `wanted`.
---@param wanted string?
local function check(wanted)
  -- This makes Neovim ask at once, and not after a pause in typing.
  vim.api.nvim_exec_autocmds("InsertLeave", { buffer = 0 })
  local fresh = expected()
  if not vim.wait(20000, function() return vim.deep_equal(held(), fresh) end, 2) then
    error(vim.inspect({ text = lines(), held = held(), expected = fresh }))
  end
  assert(not wanted or vim.list_contains(fresh, wanted), vim.inspect({ wanted = wanted, found = fresh }))
end

---@param keys string
---@param wanted string
local function type_and_check(keys, wanted)
  vim.api.nvim_feedkeys(vim.keycode(keys), "ntx", false)
  check(wanted)
end

--- A row from `first_row` on, and the byte column of a character in it.
---@param first_row integer
---@param rows integer
---@return integer, integer
local function random_place(first_row, rows)
  local row = math.min(first_row + math.random(0, rows - 1), #lines() - 1)
  local line = lines()[row + 1]
  return row, vim.str_byteindex(line, "utf-32", math.random(0, vim.str_utfindex(line, "utf-32")))
end

local function edit_at_random()
  local row, column = random_place(0, #lines())
  local end_row, end_column = row, column
  if math.random(4) == 1 then
    end_row, end_column = random_place(row, 2)
    end_column = end_row == row and math.max(column, end_column) or end_column
  end
  local text = PIECES[math.random(#PIECES)] .. PIECES[math.random(#PIECES)]
  vim.api.nvim_buf_set_text(0, row, column, end_row, end_column, vim.split(text, "\n"))
end

---@param line_end string
local function open_sample(line_end)
  local path = vim.fn.tempname() .. ".py"
  vim.fn.writefile(vim.tbl_map(function(line) return line .. line_end:sub(1, -2) end, SAMPLE), path)
  vim.cmd.edit({ path, bang = true })
  vim.bo.indentexpr, vim.bo.autoindent = "", false
  assert(vim.bo.fileformat == (line_end == "\n" and "unix" or "dos"))
end

-- The settings that the manual gives start the server by themselves.
type_and_check("iif größe<Esc>", "0:3..10 variable")
vim.lsp.enable("python-lexer", false)

math.randomseed(1)
for _, encoding in ipairs({ "utf-16", "utf-8", "utf-32" }) do
  for _, line_end in ipairs({ "\r\n", "\n" }) do
    local client = start(encoding .. #line_end, encoding)
    local deltas, ranges = 0, 0
    local request, notify = client.rpc.request, client.rpc.notify
    client.rpc.request = function(method, params, on_answer, ...)
      return request(method, params, function(failure, result, ...)
        deltas = deltas + (result and result.edits and 1 or 0)
        return on_answer(failure, result, ...)
      end, ...)
    end
    client.rpc.notify = function(method, params)
      ranges = ranges + (method == "textDocument/didChange" and params.contentChanges[1].range and 1 or 0)
      return notify(method, params)
    end

    open_sample(line_end)
    vim.lsp.buf_attach_client(0, client.id)
    check("2:0..15 string")
    type_and_check("Gf+a 😀<Esc>", "3:24 unexpected input")
    type_and_check("i'<Esc>la'<Esc>", "3:24..30 string")
    type_and_check("2Gdd", "1:12 unclosed string")
    type_and_check("ggo'''<CR>😀<Esc>", "2:0..4 string")
    type_and_check("ggJ", "0:16..19 string")
    for _ = 1, 60 do
      for _ = 1, math.random(3) do
        edit_at_random()
      end
      check()
    end

    assert(deltas >= 30 and ranges >= 30, ("only %d deltas and %d incremental changes"):format(deltas, ranges))
    io.write(("%s, %s: %d changes, %d deltas\n"):format(encoding, vim.bo.fileformat, ranges, deltas))
    client:stop()
    assert(vim.wait(20000, function() return client.rpc.is_closing() end, 5), "the server did not stop")
  end
end

vim.cmd("qall!")
