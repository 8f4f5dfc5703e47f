-- Makes Neovim 0.11 or later use this server for Python files: `nvim --clean -u neovim.lua FILE.py`.

local package_root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h:h")
local target = vim.env.CARGO_TARGET_DIR or (package_root .. "/target")

vim.lsp.config("python-lexer", {
  cmd = { target .. "/debug/language-server" },
  filetypes = { "python" },
})
vim.lsp.enable("python-lexer")

-- So that every colour comes from the server.
vim.cmd("syntax off")
vim.diagnostic.config({ virtual_text = true })
