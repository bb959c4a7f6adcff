package baseline

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/arcgistempl/arcgis-templ/internal/source"
)

// A File is a baseline as it was read. It must not be changed.
type File struct {
	Path    string             // absolute
	Raw     []byte             // nil if it does not exist yet
	Entries map[string][]Entry // by their File
	Err     error              // why it cannot be used

	info fs.FileInfo
}

// NameOf returns what entries call the file at an absolute path below the baseline's folder.
func (f *File) NameOf(path string) string {
	name, _ := filepath.Rel(filepath.Dir(f.Path), path)
	return portable(name)
}

// PathOf is the reverse of NameOf.
func (f *File) PathOf(name string) string {
	return filepath.Join(filepath.Dir(f.Path), filepath.FromSlash(name))
}

// A Store keeps baselines until they change on disk, since an editor asks at
// each keystroke. It is safe for concurrent use.
type Store struct {
	mutex sync.Mutex
	files map[string]*File
}

// Load returns the baseline at an absolute path.
func (s *Store) Load(path string) *File {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	info, err := os.Stat(path)
	if old := s.files[path]; err == nil && old != nil && same(old.info, info) {
		return old
	}
	file := &File{Path: path, info: info}
	if err == nil {
		err = file.read()
	}
	if err != nil {
		file.Err = fmt.Errorf("baseline %s: %w", path, source.Cause(err))
	}
	if s.files == nil {
		s.files = map[string]*File{}
	}
	s.files[path] = file
	return file
}

func same(a, b fs.FileInfo) bool {
	return os.SameFile(a, b) && a.Size() == b.Size() && a.Mode() == b.Mode() && a.ModTime().Equal(b.ModTime())
}

func (f *File) read() error {
	if !f.info.Mode().IsRegular() {
		return errors.New("it is not a regular file")
	}
	text, err := source.Load(f.Path)
	if err != nil {
		return err
	}
	f.Raw = text.Raw
	f.Entries, err = parse(text.Text)
	return err
}
