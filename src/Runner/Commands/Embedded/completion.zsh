# Completion for coordsim. In ~/.zshrc, after compinit: eval "$(coordsim completion zsh)"
_coordsim() {
  local -a found
  found=(${(f)"$(coordsim completion zsh --line "${words[1,CURRENT-1]} $PREFIX" 2>/dev/null)"})
  compadd -a found || _files
}
compdef _coordsim coordsim
