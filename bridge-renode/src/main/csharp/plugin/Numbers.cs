namespace Antmicro.Renode.Peripherals.LcdSim
{
    using System.Linq;
    using System.Text.RegularExpressions;
    using Antmicro.Renode.Exceptions;

    /// <summary>Lists in a platform description, which older releases of Renode can give only as text.</summary>
    internal static class Numbers
    {
        public static int[] Parse(string list)
        {
            if(!Regex.IsMatch(list, @"^[0-9]{1,9}( [0-9]{1,9})*\z"))
            {
                throw new ConstructionException($"'{list}' is not a list of numbers with spaces between");
            }
            return list.Split(' ').Select(int.Parse).ToArray();
        }
    }
}
