package lsp

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/a-h/templ/lsp/jsonrpc2"
)

// readFrame returns the body of the next message. The stream of templ's jsonrpc2
// cannot find its place again after a bad header, and this skips to a good one.
func readFrame(in *bufio.Reader) ([]byte, error) {
	const header = "content-length:"
	length := int64(-1)
	for {
		line, err := in.ReadString('\n')
		if err != nil {
			return nil, err
		}
		line = strings.ToLower(strings.TrimSpace(line))
		if at := strings.LastIndex(line, header); at >= 0 {
			if length, err = strconv.ParseInt(strings.TrimSpace(line[at+len(header):]), 10, 32); err != nil {
				length = -1
			}
		} else if line == "" && length >= 0 {
			// The buffer grows as the body comes, whatever the header claims.
			var body bytes.Buffer
			_, err := io.CopyN(&body, in, length)
			return body.Bytes(), err
		}
	}
}

func (s *server) send(message jsonrpc2.Message, err error) {
	var body []byte
	if err == nil {
		body, err = json.Marshal(message)
	}
	s.write(body, err)
}

func (s *server) write(body []byte, err error) {
	if err == nil && s.failed == nil {
		_, err = fmt.Fprintf(s.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	s.failed = cmp.Or(s.failed, err)
}

// refuse answers what is no message. jsonrpc2's responses cannot have a null id.
func (s *server) refuse(frame []byte, cause error) {
	var response struct {
		Version string          `json:"jsonrpc"`
		ID      json.RawMessage `json:"id"`
		Error   *jsonrpc2.Error `json:"error"`
	}
	code := jsonrpc2.ParseError
	if json.Valid(frame) {
		code = jsonrpc2.InvalidRequest
		_ = json.Unmarshal(frame, &response) // for its id, if it has one
	}
	response.Version, response.Error = jsonrpc2.Version, jsonrpc2.NewError(code, cause.Error())
	s.write(json.Marshal(response))
}
