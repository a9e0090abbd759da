<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="0" failures="5" skipped="0" tests="5" time="109.779" timestamp="2026-12-21T12:18:35.780329+00:00"><testcase classname="test_frames" name="test_row_added" time="80.967"><failure message="AssertionError: The DataFrames differ.">spark = &lt;pyspark.sql.session.SparkSession object at 0x7ff0ae7e16d0&gt;

    def test_row_added(spark):
        rows = [("pear", 5), ("fig", 8), ("apple", 3)]
        actual = spark.createDataFrame(rows, "item string, units int")
        expected = show_output_to_df(
            """
            +------+-----+
            |item  |units|
            [string|int  ]
            +------+-----+
            |apple |3    |
            |pear  |5    |
            +------+-----+
            """,
            spark,
        )
&gt;       assert_equal(expected, actual)

test_frames.py:39: 
_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ 

expected = DataFrame[item: string, units: int]
actual = DataFrame[item: string, units: int], verbose = True
ignore_schema_metadata = True

    def assert_equal(expected: DataFrame,
                     actual: DataFrame,
                     verbose: bool = True,
                     ignore_schema_metadata: bool = True):
        """Assert that two DataFrames contain the same data.
        :param expected: The expected DataFrame
        :param actual: The actual DataFrame
        :param verbose: If the DataFrames are not equal, show
        the DataFrame schema or data (depending on where the mismatch is) in order
        to help debugging.
        :param ignore_schema_metadata: When comparing the schemas, ignore the
        metadata, which can include comments.
        # comments.
        :return: None
        """
        if expected is None:
            assert actual is None, \
                'The expected DataFrame is None, but the actual DataFrame is not.'
            return  # Both DataFrames are None.
        else:
            assert actual is not None, \
                'The actual DataFrame is None, but the expected DataFrame is not.'
    
        expected.persist()
        actual.persist()
    
        expected_schema = _copy_without_metadata(expected.schema) if \
            ignore_schema_metadata else expected.schema
        actual_schema = _copy_without_metadata(actual.schema) if \
            ignore_schema_metadata else actual.schema
    
        is_schema_match = expected_schema == actual_schema
        if not is_schema_match:
            if verbose:
                # Print the schema to help identify subtle cases such as one DF
                # containing an INT and the other containing a BIGINT, which can be
                # an issue if we try to write a DF containing a BIGINT into a
                # previously existing Hive table defined to contain an INT.
                print('Expected DataFrame schema:')
                expected.printSchema()
                print('Actual DataFrame schema:')
                actual.printSchema()
            assert is_schema_match is True, 'The DataFrame schemas differ.'
    
        is_match = (0 == (expected.count() - actual.count()) ==
                    expected.subtract(actual).count() ==
                    actual.subtract(expected).count())
    
        if not is_match:
            if verbose:
                print('Expected DataFrame:')
                expected.show(20, False)
                print('Actual DataFrame:')
                actual.show(20, False)
            # Possible future enhancement: Make the assertion failure message more
            # helpful.
&gt;           assert is_match is True, 'The DataFrames differ.'
                   ^^^^^^^^^^^^^^^^
E           AssertionError: The DataFrames differ.

/usr/lib/python3.11/site-packages/dataframe_show_reader/assert_equal_dataframe.py:75: AssertionError</failure><system-out>--------------------------------- Captured Out ---------------------------------
Expected DataFrame:
+-----+-----+
|item |units|
+-----+-----+
|apple|3    |
|pear |5    |
+-----+-----+

Actual DataFrame:
+-----+-----+
|item |units|
+-----+-----+
|pear |5    |
|fig  |8    |
|apple|3    |
+-----+-----+


</system-out></testcase><testcase classname="test_frames" name="test_row_removed" time="4.947"><failure message="AssertionError: The DataFrames differ.">spark = &lt;pyspark.sql.session.SparkSession object at 0x7ff0ae7e16d0&gt;

    def test_row_removed(spark):
        rows = [("Lima", 2.0), ("Pune", 7.0)]
        actual = spark.createDataFrame(rows, "city string, shops double")
        expected = show_output_to_df(
            """
            +------+------+
            |city  |shops |
            [string|double]
            +------+------+
            # Whole numbers keep their spelling.
            |Lima  |2     |
            |Oslo  |4     |
            |Pune  |7     |
            +------+------+
            """,
            spark,
        )
&gt;       assert_equal(expected, actual)

test_frames.py:59: 
_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ 

expected = DataFrame[city: string, shops: double]
actual = DataFrame[city: string, shops: double], verbose = True
ignore_schema_metadata = True

    def assert_equal(expected: DataFrame,
                     actual: DataFrame,
                     verbose: bool = True,
                     ignore_schema_metadata: bool = True):
        """Assert that two DataFrames contain the same data.
        :param expected: The expected DataFrame
        :param actual: The actual DataFrame
        :param verbose: If the DataFrames are not equal, show
        the DataFrame schema or data (depending on where the mismatch is) in order
        to help debugging.
        :param ignore_schema_metadata: When comparing the schemas, ignore the
        metadata, which can include comments.
        # comments.
        :return: None
        """
        if expected is None:
            assert actual is None, \
                'The expected DataFrame is None, but the actual DataFrame is not.'
            return  # Both DataFrames are None.
        else:
            assert actual is not None, \
                'The actual DataFrame is None, but the expected DataFrame is not.'
    
        expected.persist()
        actual.persist()
    
        expected_schema = _copy_without_metadata(expected.schema) if \
            ignore_schema_metadata else expected.schema
        actual_schema = _copy_without_metadata(actual.schema) if \
            ignore_schema_metadata else actual.schema
    
        is_schema_match = expected_schema == actual_schema
        if not is_schema_match:
            if verbose:
                # Print the schema to help identify subtle cases such as one DF
                # containing an INT and the other containing a BIGINT, which can be
                # an issue if we try to write a DF containing a BIGINT into a
                # previously existing Hive table defined to contain an INT.
                print('Expected DataFrame schema:')
                expected.printSchema()
                print('Actual DataFrame schema:')
                actual.printSchema()
            assert is_schema_match is True, 'The DataFrame schemas differ.'
    
        is_match = (0 == (expected.count() - actual.count()) ==
                    expected.subtract(actual).count() ==
                    actual.subtract(expected).count())
    
        if not is_match:
            if verbose:
                print('Expected DataFrame:')
                expected.show(20, False)
                print('Actual DataFrame:')
                actual.show(20, False)
            # Possible future enhancement: Make the assertion failure message more
            # helpful.
&gt;           assert is_match is True, 'The DataFrames differ.'
                   ^^^^^^^^^^^^^^^^
E           AssertionError: The DataFrames differ.

/usr/lib/python3.11/site-packages/dataframe_show_reader/assert_equal_dataframe.py:75: AssertionError</failure><system-out>--------------------------------- Captured Out ---------------------------------
Expected DataFrame:
+----+-----+
|city|shops|
+----+-----+
|Lima|2.0  |
|Oslo|4.0  |
|Pune|7.0  |
+----+-----+

Actual DataFrame:
+----+-----+
|city|shops|
+----+-----+
|Lima|2.0  |
|Pune|7.0  |
+----+-----+


</system-out></testcase><testcase classname="test_frames" name="test_column_widened" time="7.754"><failure message="AssertionError: The DataFrames differ.">spark = &lt;pyspark.sql.session.SparkSession object at 0x7ff0ae7e16d0&gt;

    def test_column_widened(spark):
        rows = [("tea", 1), ("basmati rice", 2)]
        actual = spark.createDataFrame(rows, "name string, shelf int")
        expected = show_output_to_df(
            """
            +------+-----+
            |name  |shelf|
            [string|int  ]
            +------+-----+
            |tea   |1    |
            |rice  |2    |
            +------+-----+
            """,
            spark,
        )
&gt;       assert_equal(expected, actual)

test_frames.py:77: 
_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ 

expected = DataFrame[name: string, shelf: int]
actual = DataFrame[name: string, shelf: int], verbose = True
ignore_schema_metadata = True

    def assert_equal(expected: DataFrame,
                     actual: DataFrame,
                     verbose: bool = True,
                     ignore_schema_metadata: bool = True):
        """Assert that two DataFrames contain the same data.
        :param expected: The expected DataFrame
        :param actual: The actual DataFrame
        :param verbose: If the DataFrames are not equal, show
        the DataFrame schema or data (depending on where the mismatch is) in order
        to help debugging.
        :param ignore_schema_metadata: When comparing the schemas, ignore the
        metadata, which can include comments.
        # comments.
        :return: None
        """
        if expected is None:
            assert actual is None, \
                'The expected DataFrame is None, but the actual DataFrame is not.'
            return  # Both DataFrames are None.
        else:
            assert actual is not None, \
                'The actual DataFrame is None, but the expected DataFrame is not.'
    
        expected.persist()
        actual.persist()
    
        expected_schema = _copy_without_metadata(expected.schema) if \
            ignore_schema_metadata else expected.schema
        actual_schema = _copy_without_metadata(actual.schema) if \
            ignore_schema_metadata else actual.schema
    
        is_schema_match = expected_schema == actual_schema
        if not is_schema_match:
            if verbose:
                # Print the schema to help identify subtle cases such as one DF
                # containing an INT and the other containing a BIGINT, which can be
                # an issue if we try to write a DF containing a BIGINT into a
                # previously existing Hive table defined to contain an INT.
                print('Expected DataFrame schema:')
                expected.printSchema()
                print('Actual DataFrame schema:')
                actual.printSchema()
            assert is_schema_match is True, 'The DataFrame schemas differ.'
    
        is_match = (0 == (expected.count() - actual.count()) ==
                    expected.subtract(actual).count() ==
                    actual.subtract(expected).count())
    
        if not is_match:
            if verbose:
                print('Expected DataFrame:')
                expected.show(20, False)
                print('Actual DataFrame:')
                actual.show(20, False)
            # Possible future enhancement: Make the assertion failure message more
            # helpful.
&gt;           assert is_match is True, 'The DataFrames differ.'
                   ^^^^^^^^^^^^^^^^
E           AssertionError: The DataFrames differ.

/usr/lib/python3.11/site-packages/dataframe_show_reader/assert_equal_dataframe.py:75: AssertionError</failure><system-out>--------------------------------- Captured Out ---------------------------------
Expected DataFrame:
+----+-----+
|name|shelf|
+----+-----+
|tea |1    |
|rice|2    |
+----+-----+

Actual DataFrame:
+------------+-----+
|name        |shelf|
+------------+-----+
|tea         |1    |
|basmati rice|2    |
+------------+-----+


</system-out></testcase><testcase classname="test_frames" name="test_quote_in_cell" time="7.651"><failure message="AssertionError: The DataFrames differ.">spark = &lt;pyspark.sql.session.SparkSession object at 0x7ff0ae7e16d0&gt;

    def test_quote_in_cell(spark):
        rows = [("pizza", '12"'), ("O'Hara pie", None)]
        actual = spark.createDataFrame(rows, "product string, size string")
        expected = show_output_to_df(
            """
            +----------+-------+
            |product   |size   |
            [string    |string ]
            +----------+-------+
            |pizza     |12 inch|
            |O'Hara pie|small  |
            +----------+-------+
            """,
            spark,
        )
&gt;       assert_equal(expected, actual)

test_frames.py:95: 
_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ 

expected = DataFrame[product: string, size: string]
actual = DataFrame[product: string, size: string], verbose = True
ignore_schema_metadata = True

    def assert_equal(expected: DataFrame,
                     actual: DataFrame,
                     verbose: bool = True,
                     ignore_schema_metadata: bool = True):
        """Assert that two DataFrames contain the same data.
        :param expected: The expected DataFrame
        :param actual: The actual DataFrame
        :param verbose: If the DataFrames are not equal, show
        the DataFrame schema or data (depending on where the mismatch is) in order
        to help debugging.
        :param ignore_schema_metadata: When comparing the schemas, ignore the
        metadata, which can include comments.
        # comments.
        :return: None
        """
        if expected is None:
            assert actual is None, \
                'The expected DataFrame is None, but the actual DataFrame is not.'
            return  # Both DataFrames are None.
        else:
            assert actual is not None, \
                'The actual DataFrame is None, but the expected DataFrame is not.'
    
        expected.persist()
        actual.persist()
    
        expected_schema = _copy_without_metadata(expected.schema) if \
            ignore_schema_metadata else expected.schema
        actual_schema = _copy_without_metadata(actual.schema) if \
            ignore_schema_metadata else actual.schema
    
        is_schema_match = expected_schema == actual_schema
        if not is_schema_match:
            if verbose:
                # Print the schema to help identify subtle cases such as one DF
                # containing an INT and the other containing a BIGINT, which can be
                # an issue if we try to write a DF containing a BIGINT into a
                # previously existing Hive table defined to contain an INT.
                print('Expected DataFrame schema:')
                expected.printSchema()
                print('Actual DataFrame schema:')
                actual.printSchema()
            assert is_schema_match is True, 'The DataFrame schemas differ.'
    
        is_match = (0 == (expected.count() - actual.count()) ==
                    expected.subtract(actual).count() ==
                    actual.subtract(expected).count())
    
        if not is_match:
            if verbose:
                print('Expected DataFrame:')
                expected.show(20, False)
                print('Actual DataFrame:')
                actual.show(20, False)
            # Possible future enhancement: Make the assertion failure message more
            # helpful.
&gt;           assert is_match is True, 'The DataFrames differ.'
                   ^^^^^^^^^^^^^^^^
E           AssertionError: The DataFrames differ.

/usr/lib/python3.11/site-packages/dataframe_show_reader/assert_equal_dataframe.py:75: AssertionError</failure><system-out>--------------------------------- Captured Out ---------------------------------
Expected DataFrame:
+----------+-------+
|product   |size   |
+----------+-------+
|pizza     |12 inch|
|O'Hara pie|small  |
+----------+-------+

Actual DataFrame:
+----------+----+
|product   |size|
+----------+----+
|pizza     |12" |
|O'Hara pie|NULL|
+----------+----+


</system-out></testcase><testcase classname="test_frames" name="test_input_is_left_alone" time="7.159"><failure message="AssertionError: The DataFrames differ.">spark = &lt;pyspark.sql.session.SparkSession object at 0x7ff0ae7e16d0&gt;

    def test_input_is_left_alone(spark):
        stock = show_output_to_df(
            """
            +------+-----+
            |jar   |stock|
            [string|int  ]
            +------+-----+
            |jam   |2    |
            |ink   |0    |
            +------+-----+
            """,
            spark,
        )
        expected = show_output_to_df(
            """
            +------+-----+
            |jar   |stock|
            [string|int  ]
            +------+-----+
            |jam   |1    |
            +------+-----+
            """,
            spark,
        )
&gt;       assert_equal(expected, stock.where("stock &gt; 0"))

test_frames.py:122: 
_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ 

expected = DataFrame[jar: string, stock: int]
actual = DataFrame[jar: string, stock: int], verbose = True
ignore_schema_metadata = True

    def assert_equal(expected: DataFrame,
                     actual: DataFrame,
                     verbose: bool = True,
                     ignore_schema_metadata: bool = True):
        """Assert that two DataFrames contain the same data.
        :param expected: The expected DataFrame
        :param actual: The actual DataFrame
        :param verbose: If the DataFrames are not equal, show
        the DataFrame schema or data (depending on where the mismatch is) in order
        to help debugging.
        :param ignore_schema_metadata: When comparing the schemas, ignore the
        metadata, which can include comments.
        # comments.
        :return: None
        """
        if expected is None:
            assert actual is None, \
                'The expected DataFrame is None, but the actual DataFrame is not.'
            return  # Both DataFrames are None.
        else:
            assert actual is not None, \
                'The actual DataFrame is None, but the expected DataFrame is not.'
    
        expected.persist()
        actual.persist()
    
        expected_schema = _copy_without_metadata(expected.schema) if \
            ignore_schema_metadata else expected.schema
        actual_schema = _copy_without_metadata(actual.schema) if \
            ignore_schema_metadata else actual.schema
    
        is_schema_match = expected_schema == actual_schema
        if not is_schema_match:
            if verbose:
                # Print the schema to help identify subtle cases such as one DF
                # containing an INT and the other containing a BIGINT, which can be
                # an issue if we try to write a DF containing a BIGINT into a
                # previously existing Hive table defined to contain an INT.
                print('Expected DataFrame schema:')
                expected.printSchema()
                print('Actual DataFrame schema:')
                actual.printSchema()
            assert is_schema_match is True, 'The DataFrame schemas differ.'
    
        is_match = (0 == (expected.count() - actual.count()) ==
                    expected.subtract(actual).count() ==
                    actual.subtract(expected).count())
    
        if not is_match:
            if verbose:
                print('Expected DataFrame:')
                expected.show(20, False)
                print('Actual DataFrame:')
                actual.show(20, False)
            # Possible future enhancement: Make the assertion failure message more
            # helpful.
&gt;           assert is_match is True, 'The DataFrames differ.'
                   ^^^^^^^^^^^^^^^^
E           AssertionError: The DataFrames differ.

/usr/lib/python3.11/site-packages/dataframe_show_reader/assert_equal_dataframe.py:75: AssertionError</failure><system-out>--------------------------------- Captured Out ---------------------------------
Expected DataFrame:
+---+-----+
|jar|stock|
+---+-----+
|jam|1    |
+---+-----+

Actual DataFrame:
+---+-----+
|jar|stock|
+---+-----+
|jam|2    |
+---+-----+


</system-out></testcase></testsuite></testsuites>