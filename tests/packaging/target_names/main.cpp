// An include may be spelt with its folder or without.
#include <linewright/model/names.h>
#include <model/units.h>

int main()
{
    using namespace linewright;
    return parseQuantity(lowerCase("2 KHZ"), Quantity::Frequency, "frequency") == 2000 ? 0 : 1;
}
