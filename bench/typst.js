// Typesets note.typ of a folder as typst.pdf.
const fs = require("node:fs");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");
const folder = process.argv[2];
const compiler = NodeCompiler.create({ fontArgs: [{ fontPaths: [folder + "/fonts"] }] });
fs.writeFileSync(folder + "/typst.pdf", compiler.pdf({ mainFileContent: fs.readFileSync(folder + "/note.typ", "utf8") }));
