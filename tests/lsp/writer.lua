-- A writer in Neovim: types, picks from the menu of code actions, and saves. What is marked goes to marked.json.
local seen = {}

local function marked()
  local words = {}
  for _, each in ipairs(vim.diagnostic.get(0)) do
    local line = vim.api.nvim_buf_get_lines(0, each.lnum, each.lnum + 1, false)[1] or ""
    table.insert(words, line:sub(each.col + 1, each.end_col))
  end
  return table.concat(words, " ")
end

local published = 0
local function and_wait_for_marks(action)
  local before = published
  action()
  assert(vim.wait(120000, function() return published > before end, 10), "no diagnostics came")
  table.insert(seen, marked())
end

local function pick(word, title)
  assert(vim.fn.search(word, "cw") > 0, word)
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then return choose(item) end
    end
  end
  and_wait_for_marks(vim.lsp.buf.code_action)
end

local function write()
  local show = vim.lsp.handlers["textDocument/publishDiagnostics"]
  local function count(...)
    show(...)
    published = published + 1
  end
  and_wait_for_marks(function()
    local command = vim.fn.json_decode(vim.env.HARAFI_COMMAND)
    local handlers = { ["textDocument/publishDiagnostics"] = count }
    vim.lsp.buf_attach_client(0, vim.lsp.start_client({ name = "harafi", cmd = command, handlers = handlers }))
  end)
  and_wait_for_marks(function() vim.cmd("normal! GoGobe zasuzo da zzxa.") end)
  pick("kungiya", "“ƙungiya”")
  pick("zzxa", "Add")
  pick("Gobe", "Restore letters")
  pick("Gobe", "Correct the document")
  vim.cmd("write")
  vim.fn.writefile({ vim.fn.json_encode(seen) }, "marked.json")
end

local succeeded, problem = pcall(write)
if not succeeded then io.stderr:write(tostring(problem), vim.inspect(seen)) end
vim.cmd(succeeded and "quitall" or "cquit")
