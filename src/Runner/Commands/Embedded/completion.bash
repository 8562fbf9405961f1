# Completion for coordsim. In ~/.bashrc: eval "$(coordsim completion bash)"
_coordsim() {
  local word
  COMPREPLY=()
  while IFS= read -r word; do
    COMPREPLY+=("$word")
  done < <("${1/#\~\//$HOME/}" completion bash --line "${COMP_LINE:0:COMP_POINT}" 2>/dev/null)
}
complete -o default -F _coordsim coordsim
