package live

import (
	"database/sql/driver"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"

	clauses "github.com/arcgistempl/arcgis-templ/internal/clause"
)

// Where returns a where clause for a layer's DefinitionExpression. Each ?
// outside quotes takes an argument as an SQL literal, so a user's text stays text.
//
// An argument is a string, a number, a bool (1 or 0), a [time.Time] (a
// TIMESTAMP in UTC), nil (NULL), a pointer to one or a [driver.Valuer]. A slice
// of these is a list for IN (?); an empty one is NULL, which matches nothing.
func Where(clause string, args ...any) (string, error) {
	parts, err := clauses.Split(clause, len(args))
	if err != nil {
		return "", err
	}
	var b strings.Builder
	for i, arg := range args {
		text, err := literals(arg)
		if err != nil {
			return "", fmt.Errorf("argument %d: %w", i+1, err)
		}
		b.WriteString(parts[i])
		// Two minus signs would start a comment.
		if strings.HasSuffix(parts[i], "-") {
			b.WriteByte(' ')
		}
		b.WriteString(text)
	}
	return b.String() + parts[len(args)], nil
}

func literals(arg any) (string, error) {
	list := reflect.ValueOf(arg)
	_, isValuer := arg.(driver.Valuer)
	if isValuer || list.Kind() != reflect.Slice && list.Kind() != reflect.Array || list.Type().Elem().Kind() == reflect.Uint8 {
		return literal(arg)
	}
	if list.Len() == 0 {
		return literal(nil)
	}
	items := make([]string, list.Len())
	for i := range items {
		var err error
		if items[i], err = literal(list.Index(i).Interface()); err != nil {
			return "", err
		}
	}
	return strings.Join(items, ", "), nil
}

func literal(arg any) (string, error) {
	// Widened, 0.1 would be 0.10000000149011612.
	if f, ok := arg.(float32); ok {
		return numberLiteral(float64(f), 32)
	}
	value, err := driver.DefaultParameterConverter.ConvertValue(arg)
	if err != nil {
		return "", fmt.Errorf("has no SQL literal: %w", err)
	}
	switch v := value.(type) {
	case nil:
		return "NULL", nil
	case bool:
		if v {
			return "1", nil
		}
		return "0", nil
	case int64:
		return strconv.FormatInt(v, 10), nil
	case float64:
		return numberLiteral(v, 64)
	case time.Time:
		return v.UTC().Format("TIMESTAMP '2006-01-02 15:04:05.999'"), nil
	case string:
		if strings.Contains(v, "\x00") {
			return "", errors.New("holds a NUL character, at which a database may stop reading")
		}
		return "'" + strings.ReplaceAll(v, "'", "''") + "'", nil
	}
	return "", fmt.Errorf("a %T has no SQL literal", arg)
}

func numberLiteral(f float64, bits int) (string, error) {
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return "", fmt.Errorf("%v is not a finite number", f)
	}
	return strconv.FormatFloat(f, 'f', -1, bits), nil
}
