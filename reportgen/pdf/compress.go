package pdf

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"strconv"
)

// drawPages gives each page's content, deflated. The library would deflate each with a new
// compressor, which takes longer than all the rest; so it gets empty pages, and fill puts these in.
func (w *writer) drawPages() (streams [][]byte) {
	c := content{writer: w}
	var packed bytes.Buffer
	deflater, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed)
	for _, sheet := range w.pages.Sheets {
		packed.Reset()
		deflater.Reset(&packed)
		deflater.Write(c.sheet(sheet))
		deflater.Close()
		streams = append(streams, bytes.Clone(packed.Bytes()))
	}
	return streams
}

// fill replaces the pages' content, which the library numbers 4, 6, 8 and so on, and mends the table of offsets.
func fill(file []byte, streams [][]byte) []byte {
	const entrySize = len("0000000000 00000 n \n")
	ending := bytes.LastIndex(file, []byte("startxref\n"))
	table, _ := strconv.Atoi(string(bytes.Fields(file[ending:])[1]))
	entries := file[table+bytes.Index(file[table:], []byte(" f \n"))+len(" f \n") : table+bytes.Index(file[table:], []byte("trailer"))]
	offsets := make([]int, len(entries)/entrySize)
	for i := range offsets {
		offsets[i], _ = strconv.Atoi(string(entries[i*entrySize:][:10]))
	}
	size := len(file)
	for _, stream := range streams {
		size += len(stream)
	}
	out, copied := make([]byte, 0, size+100*len(streams)), 0
	moved := append([]int(nil), offsets...)
	for page, stream := range streams {
		number := 4 + 2*page
		start := offsets[number-1]
		out = append(out, file[copied:start]...)
		copied = start + bytes.Index(file[start:], []byte("endobj\n"))
		out = fmt.Appendf(out, "%d 0 obj\n<</Filter /FlateDecode /Length %d>>\nstream\n", number, len(stream))
		out = append(append(out, stream...), "\nendstream\n"...)
		for i, offset := range offsets {
			if offset > start {
				moved[i] = offset + len(out) - copied
			}
		}
	}
	for i, offset := range moved {
		copy(entries[i*entrySize:], fmt.Sprintf("%010d", offset))
	}
	shift := len(out) - copied
	return fmt.Appendf(append(out, file[copied:ending]...), "startxref\n%d\n%%%%EOF\n", table+shift)
}
