package showtable

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/apache/arrow/go/v15/arrow/memory"
	flatbuffers "github.com/google/flatbuffers/go"
)

// The Arrow library allocates whatever sizes its input states, and running out
// of memory cannot be recovered from. This file checks those sizes first.

var (
	errArrowSize = fmt.Errorf("the Arrow data is larger than the limit of %d MiB", maxArrowBytes>>20)
	errArrowCut  = errors.New("the Arrow data is cut short, or is not an Arrow IPC stream or file")
)

// A boundedAllocator refuses to decompress without end.
type boundedAllocator struct {
	memory.GoAllocator
	total int
}

func (a *boundedAllocator) Allocate(size int) []byte {
	// Each buffer is allocated as part of a message, and again on its own.
	a.total += size
	if size > maxArrowBytes || a.total > 3*maxArrowBytes {
		panic(errArrowSize)
	}
	return a.GoAllocator.Allocate(size)
}

func (a *boundedAllocator) Reallocate(size int, old []byte) []byte {
	grown := a.Allocate(size)
	copy(grown, old)
	return grown
}

// Slots in the tables of Arrow's Message.fbs and Schema.fbs.
const (
	slotMessageKind, slotMessageHeader, slotMessageBodyLength = 1, 2, 3
	slotSchemaFields, slotSchemaMetadata                      = 1, 2
	slotFieldChildren, slotFieldMetadata                      = 5, 6
	slotFieldKind, slotFieldDictionary                        = 2, 4
	slotDictionaryData, slotBatchVariadicCounts               = 1, 4

	messageSchema, messageDictionary = 1, 2
	fieldBinaryView, fieldStringView = 23, 24
)

// arrowStream returns the messages of a stream or file, having checked their sizes.
func arrowStream(data []byte) ([]byte, error) {
	continuation := []byte{0xff, 0xff, 0xff, 0xff}
	if file, ok := bytes.CutPrefix(data, []byte("ARROW1")); ok {
		// A file is a stream followed by a footer, its length and the magic word.
		if !bytes.HasSuffix(file, []byte("ARROW1")) || len(file) < 12 {
			return nil, errArrowCut
		}
		footer := int(binary.LittleEndian.Uint32(file[len(file)-10:]))
		data = bytes.TrimLeft(file[:len(file)-10-footer], "\x00")
	}
	if !bytes.HasPrefix(data, continuation) {
		return nil, errArrowCut
	}
	var guard arrowGuard
	for rest := data; len(rest) > 0; {
		if len(rest) < 8 || !bytes.HasPrefix(rest, continuation) {
			return nil, errArrowCut
		}
		size := int64(binary.LittleEndian.Uint32(rest[4:]))
		rest = rest[8:]
		if size == 0 {
			break
		} else if size > int64(len(rest)) {
			return nil, errArrowCut
		}
		message := flatTable{flatbuffers.Table{Bytes: rest[:size:size], Pos: flatbuffers.GetUOffsetT(rest)}}
		body := message.GetInt64Slot(vtableOffset(slotMessageBodyLength), 0)
		if body < 0 || body > int64(len(rest))-size || !guard.soundMessage(message) {
			return nil, errArrowCut
		}
		rest = rest[size+body:]
	}
	return data, nil
}

type flatTable struct{ flatbuffers.Table }

func vtableOffset(slot int) flatbuffers.VOffsetT { return flatbuffers.VOffsetT(4 + 2*slot) }

func (t flatTable) field(slot int) flatbuffers.UOffsetT {
	return flatbuffers.UOffsetT(t.Offset(vtableOffset(slot)))
}

func (t flatTable) at(offset flatbuffers.UOffsetT) flatTable {
	return flatTable{flatbuffers.Table{Bytes: t.Bytes, Pos: t.Indirect(offset)}}
}

func (t flatTable) child(slot int) flatTable { return t.at(t.Pos + t.field(slot)) }

func (t flatTable) length(slot int) int {
	if t.field(slot) == 0 {
		return 0
	}
	return t.VectorLen(t.field(slot))
}

// An arrowGuard checks the messages of one stream, in order.
type arrowGuard struct {
	budget int // bytes that the schema's parts may still take
	views  int // string and binary views outside dictionaries
	// mostEncodedViews is the most views inside any one dictionary.
	mostEncodedViews int
}

func (g *arrowGuard) soundMessage(message flatTable) bool {
	header := message.child(slotMessageHeader)
	switch message.GetByteSlot(vtableOffset(slotMessageKind), 0) {
	case messageSchema:
		g.budget = 2 * len(message.Bytes)
		return g.soundFields(header, slotSchemaFields, slotSchemaMetadata, 0)
	case messageDictionary:
		return header.child(slotDictionaryData).soundBufferCounts(g.mostEncodedViews)
	}
	return header.soundBufferCounts(g.views)
}

// soundBufferCounts checks a batch's list of counts, which the library would read past the end of.
func (t flatTable) soundBufferCounts(views int) bool {
	listed := t.length(slotBatchVariadicCounts)
	for i := range listed {
		count := t.GetInt64(t.Vector(t.field(slotBatchVariadicCounts)) + flatbuffers.UOffsetT(8*i))
		if count < 0 || count > int64(len(t.Bytes)) {
			return false
		}
	}
	return listed >= views || t.field(slotBatchVariadicCounts) == 0
}

// soundFields checks that a schema or field has no more parts than its bytes could describe.
func (g *arrowGuard) soundFields(t flatTable, children, metadata, depth int) bool {
	// A map takes two levels in Arrow for one in a type row.
	g.budget -= 4 * (t.length(children) + t.length(metadata))
	if g.budget < 0 || depth > 4*maxTypeDepth {
		return false
	}
	for i := range t.length(children) {
		field, before := t.at(t.Vector(t.field(children))+flatbuffers.UOffsetT(4*i)), g.views
		if kind := field.GetByteSlot(vtableOffset(slotFieldKind), 0); kind == fieldBinaryView || kind == fieldStringView {
			g.views++
		}
		if !g.soundFields(field, slotFieldChildren, slotFieldMetadata, depth+1) {
			return false
		}
		if field.field(slotFieldDictionary) != 0 {
			g.views, g.mostEncodedViews = before, max(g.mostEncodedViews, g.views-before)
		}
	}
	return true
}
