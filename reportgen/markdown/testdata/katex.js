// Renders each line of a file with KaTeX in strict mode, and prints those that fail.
const katex = require("katex");
console.warn = (message) => { throw new Error(message); };
for (const line of require("fs").readFileSync(process.argv[2], "utf8").split("\n")) {
  try {
    katex.renderToString(line, { strict: "error", throwOnError: true, displayMode: true });
  } catch (error) {
    console.log(`${line}\n  ${error.message}`);
  }
}
