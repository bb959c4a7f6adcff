-- Uses the language server as a person would, through Neovim's own client.

local function wait_for(what, condition)
  assert(vim.wait(30000, condition, 10), "timed out waiting for " .. what)
end

local function line() return vim.fn.getline(4) end

local function drive()
  wait_for("a diagnostic", function() return #vim.diagnostic.get(0) == 1 end)
  local found = vim.diagnostic.get(0)[1]
  local underlined = line():sub(found.col + 1, found.end_col)
  assert(underlined == 'popup-disabled="true"' and found.code == "boolean-value", vim.inspect(found))

  vim.api.nvim_win_set_cursor(0, { 4, found.col })
  vim.ui.select = function(choices, _, choose) choose(choices[1]) end
  vim.lsp.buf.code_action()
  wait_for("the fix", function() return #vim.diagnostic.get(0) == 0 end)

  vim.api.nvim_buf_set_text(0, 3, found.col, 3, found.col, { "item " })
  vim.api.nvim_win_set_cursor(0, { 4, found.col + #"item" })
  local responses = vim.lsp.buf_request_sync(0, "textDocument/completion", vim.lsp.util.make_position_params(0, "utf-16"), 30000)
  for _, item in ipairs(select(2, next(responses)).result.items) do
    if item.label == "item-id" then
      vim.lsp.util.apply_text_edits({ item.textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
    end
  end
  vim.cmd("write")
end

local ok, failure = pcall(drive)
if not ok then
  io.stderr:write(failure, "\n")
end
vim.cmd(ok and "quitall" or "cquit")
