# Writes the files under ROOT that FILES names into a C++ source, as the function embedded_files() of NAMESPACE.
# They go in as numbers, since some compilers limit the length of a string literal.
set(arrays "")
set(entries "")
set(index 0)
string(REPLACE "," ";" FILES "${FILES}")
foreach(name IN LISTS FILES)
  file(READ "${ROOT}/${name}" hex HEX)
  string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${hex}")
  string(APPEND arrays "const char file_${index}[] = {${bytes}};\n")
  string(APPEND entries "    {\"${name}\", {file_${index}, sizeof file_${index}}},\n")
  math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"${HEADER}\"
namespace ${NAMESPACE} {
namespace {
${arrays}const EmbeddedFile files[] = {
${entries}};
}
std::span<const EmbeddedFile> embedded_files() { return files; }
}
")
